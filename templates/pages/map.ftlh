<#macro branches list>
<#list list as branch>
<details>
<summary>${branch.link.title} <small>${t("problem_count", branch.count)}</small></summary>
<#if branch.link.url?has_content>
<p class="quiet">${branch.summary} <a href="${branch.link.url}">${t("about", branch.link.title)}</a><#list branch.guides as guide> · <a class="guide" href="${guide.url}">${t("guide_to", guide.title)}</a></#list></p>
</#if>
<@branches branch.branches/>
<#list branch.problems>
<ul class="leaves">
<#items as problem>
<li data-problem="${problem.id}"><@ui.problemLink problem/> <@ui.difficulty problem.difficulty/></li>
</#items>
</ul>
</#list>
</details>
</#list>
</#macro>
<@ui.title/>
<div class="tree" data-tree>
<#include "/partials/tree-tools.ftlh">
<@branches view.branches/>
</div>
