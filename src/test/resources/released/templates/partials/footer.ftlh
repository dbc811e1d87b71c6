<footer class="page-end">
<#if page.edits?has_content || page.markdown?has_content>
<div class="page-links">
<#if page.edits?size gt 1>
<details><summary>${t.edit}</summary><ul><#list page.edits as edit><li><a href="${edit.url}">${edit.title}</a></li></#list></ul></details>
<#elseif page.edits?has_content>
<a href="${page.edits[0].url}">${t.edit}</a>
</#if>
<#if page.markdown?has_content><a href="${page.markdown}">${t.markdown}</a></#if>
</div>
</#if>
<#if page.previous?? || page.next??>
<nav class="pager" aria-label="${t.pager}">
<#if page.previous??><a rel="prev" href="${page.previous.url}"><small>${t.previous}</small> ${page.previous.title}</a></#if>
<#if page.next??><a rel="next" href="${page.next.url}"><small>${t.next}</small> ${page.next.title}</a></#if>
</nav>
</#if>
</footer>
