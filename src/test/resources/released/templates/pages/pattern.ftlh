<@ui.title/>
<ul class="cards">
<#if view.intuition??>
<li><p class="eyebrow">${t.intuition}</p><a class="card-title" href="${view.intuition.url}">${view.intuition.title}</a><p>${t.intuition_about}</p></li>
</#if>
<li><p class="eyebrow">${t.guide}</p><a class="card-title" href="${view.guide.url}">${view.guide.title}</a><p>${t.guide_about}</p></li>
</ul>
<dl class="facts">
<@ui.fact t.kind_api_kernels, [view.kernel]/>
<@ui.fact t.roadmaps view.roadmaps/>
</dl>
<#if view.problems?has_content>
<h2>${t.taught}</h2>
<@ui.meter view.problems?map(problem -> problem.id)/>
<@ui.problems view.problems/>
</#if>
<@ui.problemSection t.practice view.practice/>
