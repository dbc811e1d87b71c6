<#-- Pieces that show a reader's way through the site. Pages import them as "learning". -->
<#import "parts.ftlh" as ui>

<#-- A button to a roadmap's first problem. A script moves it on to the first that is not solved. -->
<#macro nextStep roadmap>
<#local problems = roadmap.problems?filter(problem -> problem.url?has_content)>
<#list problems as problem><a class="button primary" data-step="${problem.id}" href="${problem.url}"<#if !problem?is_first> hidden</#if>><#if problem?is_first><span class="before-start">${t("start_with", ui.name(problem))}</span><span class="after-start"></#if>${t("continue_with", ui.name(problem))}<#if problem?is_first></span></#if></a></#list><a class="button" data-step href="${roadmap.link.url}"<#if problems?has_content> hidden</#if>>${t.back_to_roadmap}</a>
</#macro>

<#-- The styles show the first roadmap only, and a script puts the reader's own first. -->
<#macro resume roadmaps>
<#list roadmaps>
<section class="resume" data-roadmaps aria-label="${t.your_roadmap}">
<#items as roadmap>
<div data-roadmap="${roadmap.id}">
<div>
<p class="eyebrow"><span class="before-start">${t.start_here}</span><span class="after-start">${t.your_roadmap}</span></p>
<p class="resume-title"><@ui.link roadmap.link/></p>
<#if roadmap.description?has_content><p class="quiet">${roadmap.description}</p></#if>
<@ui.meter roadmap.problems?map(problem -> problem.id)/>
</div>
<div>
<@nextStep roadmap/>
<#if roadmaps?size gt 1><#list site.sections?filter(section -> section.key == "roadmaps") as section><a class="quiet" href="${section.url}">${t.other_roadmaps}</a></#list></#if>
</div>
</div>
</#items>
</section>
</#list>
</#macro>

<#-- A card for each pattern, with the reader's progress on the problems of its guide. -->
<#macro patternCards patterns>
<ul class="cards">
<#list patterns as pattern>
<li>
<a class="card-title" href="${pattern.url}">${pattern.title}</a>
<#if pattern.summary?has_content><p>${pattern.summary}</p></#if>
<@ui.meter pattern.problems?map(problem -> problem.id)/>
</li>
</#list>
</ul>
</#macro>
