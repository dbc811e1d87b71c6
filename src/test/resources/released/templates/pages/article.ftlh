<#if !view.titled><h1>${page.title}</h1></#if>
<#if view.markmap>
<div class="tree mind-map" data-tree>
<#include "/partials/tree-tools.ftlh">
${content}
</div>
<#else>
${content}
</#if>
