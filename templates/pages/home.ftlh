<#import "/partials/learning.ftlh" as learning>
<@ui.title/>
<#if view.patterns?has_content || view.problems?has_content>
<ul class="totals">
<#if view.patterns?has_content><li>${t("pattern_count", view.patterns?size)}</li></#if>
<#if view.problems?has_content><li>${t("problem_count", view.problems?size)}</li></#if>
<#if view.roadmaps?has_content><li>${t("roadmap_count", view.roadmaps?size)}</li></#if>
</ul>
</#if>
<@learning.resume view.roadmaps/>
<#if view.patterns?has_content>
<h2>${t.patterns}</h2>
<@learning.patternCards view.patterns/>
<h2>${t.browse}</h2>
</#if>
<@ui.doors/>
