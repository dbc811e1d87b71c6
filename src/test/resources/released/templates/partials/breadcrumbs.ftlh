<#if page.breadcrumbs?has_content || page.versions?has_content>
<div class="page-top">
<#list page.breadcrumbs>
<nav class="breadcrumbs" aria-label="${t.breadcrumbs}"><ol><#items as crumb><li><@ui.link crumb/></li></#items></ol></nav>
</#list>
<#list page.versions>
<nav class="languages" aria-label="${t.languages}">
<#items as version>
<#if version.current>
<span lang="${version.language}" aria-current="true">${version.name}</span>
<#else>
<a data-language href="${version.url}" hreflang="${version.language}" lang="${version.language}">${version.name}</a>
</#if>
</#items>
</nav>
</#list>
</div>
</#if>
