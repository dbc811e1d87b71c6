<p class="eyebrow">${t["kind_" + view.kind]}</p>
<@ui.title/>
<dl class="facts">
<dt>${t.id}</dt><dd><code>${view.id}</code></dd>
<@ui.fact t.part_of view.broader/>
<@ui.fact t.guides view.guides/>
<@ui.fact t.roadmaps view.roadmaps/>
<#if view.source??><dt>${t.origin}</dt><dd><@ui.link view.source/></dd></#if>
</dl>
<#list view.narrower>
<h2>${(view.kind == "api_kernels")?then(t.patterns, t.includes)}</h2>
<ul class="cards">
<#items as entry>
<li><a class="card-title" href="${entry.link.url}">${entry.link.title}</a><p>${entry.summary}</p><p class="card-links"><span>${t("problem_count", entry.count)}</span></p></li>
</#items>
</ul>
</#list>
<h2>${t.problems}</h2>
<#if view.problems?has_content>
<@ui.meter view.problems?map(problem -> problem.id)/>
<@ui.problems view.problems/>
<#if view.explorer?has_content><p class="needs-js"><a href="${view.explorer}">${t.explore}</a></p></#if>
<#else>
<p class="empty">${t.no_problems}</p>
</#if>
