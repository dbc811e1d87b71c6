<#-- On a problem's page: the solutions, and the notes that give them away, in one fold. -->
<#assign count = view.solutions?size noted = view.notes?has_content || view.statement.approach?has_content>
<#if count gt 0 || noted>
<h2>${(count gt 0)?then(t("solutions", count), t.notes)}</h2>
<details class="spoiler solutions" id="solutions"<#if view.revealed> open</#if>><summary>${(count gt 0)?then(t("show_solutions", count), t.show_notes)}</summary>
<#list view.solutions>
<div class="${(count gt 1)?then("tabs", "solution")}">
<#items as solution>
<section<#if count gt 1> class="tab"</#if> id="${solution.id}" data-title="${solution.label}">
<h3<#if solution.label == solution.title> class="tab-title"</#if>>${solution.title}</h3>
<@ui.prose solution.notes/>
<dl class="facts">
<#if solution.complexity?has_content><dt>${t.complexity}</dt><dd class="complexity">${solution.complexity}</dd></#if>
<#if solution.basedOn?has_content><dt>${t.based_on}</dt><dd><@ui.problemNames solution.basedOn/></dd></#if>
<#if solution.delta?has_content><dt>${t.changes}</dt><dd class="plain">${solution.delta}</dd></#if>
<#if count gt 1><@ui.fact t.patterns solution.patterns/></#if>
<dt>${t.method}</dt><dd><code>${solution.key}</code><#if solution.role?has_content> <span class="quiet">${solution.role}</span></#if></dd>
</dl>
<#if solution.code?has_content>
<div class="code" data-lang="python"><#if solution.proof??>${solution.proof.html?no_esc}</#if><pre tabindex="0"><code>${highlight(solution.code?trim, "python")}</code></pre></div>
<#elseif solution.proof??>
${solution.proof.html?no_esc}
</#if>
</section>
</#items>
</div>
</#list>
<#if noted>
<div id="notes">
<#list view.statement.approach as html>${html?no_esc}</#list>
<@ui.remarks view.notes/>
</div>
</#if>
<#if view.source?has_content><p class="quiet"><a href="${view.source}">${t.source}</a></p></#if>
</details>
<#elseif view.source?has_content>
<p class="quiet"><a href="${view.source}">${t.source}</a></p>
</#if>
