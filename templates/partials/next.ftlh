<#-- On a problem's page: the next step of each roadmap, then similar problems. A script puts the reader's roadmap first. -->
<#list view.positions>
<h2 id="next">${t.what_next}</h2>
<ul class="next-steps" data-roadmaps>
<#items as position>
<li data-roadmap="${position.id}">
<p><@ui.link position.link/> <small>${t("step_of", position.step, position.steps)}</small></p>
<#list position.ahead as problem><a class="button" data-step="${problem.id}" href="${problem.url}"<#if !problem?is_first> hidden</#if>>${t("next_problem", ui.name(problem))}</a></#list><a class="button" data-step href="${position.link.url}"<#if position.ahead?has_content> hidden</#if>>${t.back_to_roadmap}</a>
</li>
</#items>
</ul>
</#list>
<@ui.problemSection t.variants view.variants/>
<@ui.problemSection t.related view.related/>
