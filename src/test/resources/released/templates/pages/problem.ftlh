<h1>${page.title}</h1>
<div class="actions" data-problem="${view.problem.id}">
<@ui.difficulty view.problem.difficulty/>
<#if view.base><span class="badge">${t.base}</span></#if>
<span class="spacer"></span>
<button class="button mark needs-js" type="button" data-progress-set="solved" data-id="${view.problem.id}" aria-pressed="false">${t["js.status_solved"]}</button>
<button class="button mark needs-js" type="button" data-progress-set="review" data-id="${view.problem.id}" aria-pressed="false">${t["js.status_review"]}</button>
<#if view.url?has_content><a class="button primary" href="${view.url}">${t("open_on", view.host)}</a></#if>
</div>
<div class="with-facts">
<div>
<#if view.parents?has_content || view.changes?has_content>
<h2>${view.parents?has_content?then(t.varies_from, t.changes)}</h2>
<#if view.parents?has_content><@ui.problems view.parents/></#if>
<@ui.bullets view.changes/>
</#if>
<@ui.remarks view.notes/>
<#if view.solutions?has_content>
<h2>${t("solutions", view.solutions?size)}</h2>
<div class="${(view.solutions?size gt 1)?then("tabs", "solution")}">
<#list view.solutions as solution>
<section<#if view.solutions?size gt 1> class="tab"</#if> id="${solution.id}" data-title="${solution.label}">
<h3<#if solution.label == solution.title> class="tab-title"</#if>>${solution.title}</h3>
<@ui.prose solution.notes/>
<dl class="facts">
<#if solution.complexity?has_content><dt>${t.complexity}</dt><dd class="complexity">${solution.complexity}</dd></#if>
<#if solution.basedOn?has_content><dt>${t.based_on}</dt><dd><@ui.problemNames solution.basedOn/></dd></#if>
<#if solution.delta?has_content><dt>${t.changes}</dt><dd class="plain">${solution.delta}</dd></#if>
<#if view.solutions?size gt 1><@ui.fact t.patterns solution.patterns/></#if>
<dt>${t.method}</dt><dd><code>${solution.key}</code><#if solution.role?has_content> <span class="quiet">${solution.role}</span></#if></dd>
</dl>
<#if solution.code?has_content>
<div class="code" data-lang="python"><#if solution.proof??><p class="proof ${solution.proof.claim}">${solution.proof.text}</p></#if><pre tabindex="0"><code>${highlight(solution.code?trim, "python")}</code></pre></div>
<#elseif solution.proof??>
<p class="proof ${solution.proof.claim}">${solution.proof.text}</p>
</#if>
</section>
</#list>
</div>
</#if>
<#if view.source?has_content><p class="quiet"><a href="${view.source}">${t.source}</a></p></#if>
<@ui.problemSection t.variants view.variants/>
<@ui.problemSection t.related view.related/>
</div>
<#if view.guides?has_content || view.roadmaps?has_content || view.tags?has_content || view.keywords?has_content>
<dl class="facts panel">
<@ui.fact t.guides view.guides/>
<#list view.tags as tags>
<@ui.fact t["kinds_" + tags.kind] tags.links/>
</#list>
<@ui.fact t.roadmaps view.roadmaps/>
<#if view.keywords?has_content><dt>${t.keywords}</dt><dd><@ui.words view.keywords/></dd></#if>
</dl>
</#if>
</div>
