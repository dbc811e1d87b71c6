<#-- A problem in the order that one works on it. What gives the approach away is folded. -->
<h1>${page.title}</h1>
<div class="actions" data-problem="${view.problem.id}">
<@ui.difficulty view.problem.difficulty/>
<#if view.base><span class="badge">${t.base}</span></#if>
<span class="spacer"></span>
<button class="button mark needs-js" type="button" data-progress-set="solved" data-id="${view.problem.id}" aria-pressed="false">${t["js.status_solved"]}</button>
<button class="button mark needs-js" type="button" data-progress-set="review" data-id="${view.problem.id}" aria-pressed="false">${t["js.status_review"]}</button>
</div>
<div class="with-facts">
<div>
<#include "/partials/statement.ftlh">
<#if view.practice??><#include "/partials/practice.ftlh"></#if>
<#if view.url?has_content><p><a class="button<#if !view.practice??> primary</#if> try" href="${view.url}">${t("open_on", view.host)}</a></p></#if>
<#if view.hints?has_content><#include "/partials/hints.ftlh"></#if>
<#include "/partials/solutions.ftlh">
<#include "/partials/next.ftlh">
</div>
<#if view.guides?has_content || view.roadmaps?has_content || view.tags?has_content || view.keywords?has_content>
<details class="spoiler problem-tags panel"<#if view.revealed> open</#if>><summary>${t.show_tags}</summary>
<dl class="facts">
<@ui.fact t.guides view.guides/>
<#list view.tags as tags>
<@ui.fact t["kinds_" + tags.kind] tags.links/>
</#list>
<@ui.fact t.roadmaps view.roadmaps/>
<#if view.keywords?has_content><dt>${t.keywords}</dt><dd><@ui.words view.keywords/></dd></#if>
</dl>
</details>
</#if>
</div>
