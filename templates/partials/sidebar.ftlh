<#macro branch items>
<ul>
<#list items as item>
<#if item.state?has_content>
<li><a href="${item.url}" class="${item.section?then("section ", "")}${item.state}"<#if item.state == "current"> aria-current="page"</#if>>${item.title}</a><#if item.children?has_content><@branch item.children/></#if></li>
<#else>
<li><a href="${item.url}"<#if item.section> class="section "</#if>>${item.title}</a></li>
</#if>
</#list>
</ul>
</#macro>
<nav class="sidebar" id="theme:sidebar" data-sidebar aria-label="${t.navigation}">
<a class="tool close" data-menu-close href="#" aria-label="${t.close}"></a>
<@branch page.navigation/>
</nav>
