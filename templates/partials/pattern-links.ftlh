<#-- After a guide or an intuition page: the rest of its pattern. -->
<#assign pattern = view.pattern>
<nav class="companion" aria-label="${t.keep_going}">
<p class="companion-title">${t.keep_going}</p>
<dl class="facts">
<#if pattern.url != page.url><dt>${t.kind_patterns}</dt><dd><a href="${pattern.url}">${pattern.title}</a></dd></#if>
<#if pattern.guide.url != page.url><dt>${t.guide}</dt><dd><@ui.link pattern.guide/></dd></#if>
<#if pattern.intuition?? && pattern.intuition.url != page.url><dt>${t.intuition}</dt><dd><@ui.link pattern.intuition/></dd></#if>
<dt>${t.kind_api_kernels}</dt><dd><@ui.link pattern.kernel/></dd>
<#list pattern.roadmaps><dt>${t.roadmaps}</dt><dd><#items as roadmap><@ui.link roadmap/><#sep>, </#items></dd></#list>
</dl>
<#if pattern.problems?has_content><@ui.meter pattern.problems?map(problem -> problem.id)/><@ui.problems pattern.problems/></#if>
</nav>
