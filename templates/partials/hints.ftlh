<#-- On a problem's page: the styles show a hint's bar only when the hint before it is open. -->
<h2 id="hints">${t.hints}</h2>
<div class="hints">
<#list view.hints as hint>
<details class="spoiler" id="${hint.id}"><summary>${t("hint_number", hint?counter, view.hints?size)} <small>${t["hint_" + hint.kind]}</small></summary>
<#list hint.ideas as idea>
<p><strong><@ui.link idea.link/></strong><#if idea.summary?has_content><br>${idea.summary}</#if></p>
</#list>
<#if hint.kind == "pattern">
<#list view.guides><p class="quiet">${t.worked_in} <#items as guide><@ui.link guide/><#sep>, </#items></p></#list>
<#elseif hint.kind == "changes">
<#if view.parents?has_content><p>${t.varies_from} <@ui.problemNames view.parents/></p></#if>
<@ui.bullets hint.texts/>
<#elseif hint.kind == "complexity">
<p><strong>${hint.texts[0]}</strong></p>
</#if>
${hint.html?no_esc}
</details>
</#list>
</div>
