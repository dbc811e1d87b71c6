<@ui.title/>
<ul class="cards">
<#list view.patterns as pattern>
<li>
<h2><a class="card-title" href="${pattern.url}">${pattern.title}</a></h2>
<#if pattern.summary?has_content><p>${pattern.summary}</p></#if>
<p class="card-links"><#if pattern.intuition??><a href="${pattern.intuition.url}">${t.intuition}</a> </#if><a href="${pattern.guide.url}">${t.guide}</a> <span>${t("problem_count", pattern.problems?size)}</span></p>
<@ui.meter pattern.problems?map(problem -> problem.id)/>
</li>
</#list>
</ul>
