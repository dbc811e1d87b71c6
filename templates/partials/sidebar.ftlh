<#macro branch items>
<ul>
<#list items as item>
<li>${item.link}<#if item.children?has_content><@branch item.children/></#if></li>
</#list>
</ul>
</#macro>
<nav class="sidebar" id="theme:sidebar" data-sidebar aria-label="${t.navigation}">
<a class="tool close" data-menu-close href="#" aria-label="${t.close}"></a>
<@branch page.navigation/>
</nav>
