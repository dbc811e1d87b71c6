<@ui.title/>
<#list view.groups as group>
<#if group.kind == "api_kernels">
<ul class="cards">
<#list group.terms as entry>
<li><a class="card-title" href="${entry.link.url}">${entry.link.title}</a><p>${entry.summary}</p><p class="card-links"><span>${t("problem_count", entry.count)}</span></p></li>
</#list>
</ul>
<#else>
<h2 id="${group.kind}">${t["kinds_" + group.kind]}</h2>
<ul class="chips">
<#list group.terms as entry>
<li><a href="${entry.link.url}">${entry.link.title}<#if entry.count gt 0> <small>${entry.count}</small></#if></a></li>
</#list>
</ul>
</#if>
</#list>
