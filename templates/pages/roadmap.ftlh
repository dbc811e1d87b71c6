<#import "/partials/learning.ftlh" as learning>
<#macro aims title texts><#if texts?has_content><div><p class="eyebrow">${title}</p><@ui.bullets texts/></div></#if></#macro>
<h1>${page.title}</h1>
<#if view.description?has_content><div class="lead"><@ui.prose view.description/></div></#if>
<div data-roadmap="${view.steps.id}">
<@ui.meter view.problems/>
<#if view.problems?has_content><p class="roadmap-start"><@learning.nextStep view.steps/></p></#if>
<dl class="facts">
<@ui.fact t.guides view.guides/>
<#if view.kernel??><@ui.fact t.kind_api_kernels, [view.kernel]/></#if>
<#if view.source??><dt>${t.origin}</dt><dd><@ui.link view.source/></dd></#if>
<dt>${t.problems}</dt><dd>${t("problem_count", view.problems?size)}<#if view.explorer?has_content> · <a href="${view.explorer}">${t.explore}</a></#if></dd>
</dl>
<#if view.prerequisites?has_content || view.objectives?has_content>
<div class="aims panel"><@aims t.prerequisites view.prerequisites/><@aims t.objectives view.objectives/></div>
</#if>
<#if view.graph??><#include "/partials/graph.ftlh"></#if>
<#list view.stages as stage>
<section class="stage" id="${stage.id}">
<h2><#if stage.name?has_content><span class="stage-number">${stage?counter}</span> ${stage.name}<#else>${t.steps}</#if></h2>
<@ui.prose stage.description/>
<#if stage.pattern??><dl class="facts"><@ui.fact t.kind_patterns, [stage.pattern]/></dl></#if>
<#if stage.objectives?has_content || stage.focusPoints?has_content>
<div class="aims"><@aims t.objectives stage.objectives/><@aims t.focus stage.focusPoints/></div>
</#if>
<#list stage.steps>
<ol class="problems">
<#items as step>
<li data-problem="${step.problem.id}"><@ui.status step.problem/><@ui.problemLink step.problem/> <#if step.role?has_content><span class="badge">${step.role}</span> </#if><@ui.difficulty step.problem.difficulty/>
<#if step.label?has_content || step.notes?has_content || step.delta?has_content || step.prerequisites?has_content || step.pattern?? || step.concepts?has_content>
<div class="step">
<#if step.label?has_content><p><strong>${step.label}</strong></p></#if>
<@ui.prose step.notes/>
<#if step.delta?has_content><p class="plain"><strong>${t.step_changes}</strong> ${step.delta}</p></#if>
<#if step.prerequisites?has_content><p><strong>${t.step_after}</strong> <@ui.problemNames step.prerequisites/></p></#if>
<#if step.pattern??><@ui.chips [step.pattern]/></#if>
<#if step.concepts?has_content><@ui.words step.concepts/></#if>
</div>
</#if>
</li>
</#items>
</ol>
</#list>
</section>
</#list>
</div>
<@ui.problemSection t.also_tagged view.others/>
<@ui.remarks view.notes/>
