<p class="eyebrow">${t.tags}</p>
<@ui.title/>
<ul>
<#list view.pages as tagged>
<li><@ui.link tagged/></li>
</#list>
</ul>
