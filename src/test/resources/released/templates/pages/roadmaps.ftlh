<@ui.title/>
<ul class="cards">
<#list view.roadmaps as roadmap>
<li>
<h2><a class="card-title" href="${roadmap.link.url}">${roadmap.link.title}</a></h2>
<#if roadmap.description?has_content><p>${roadmap.description}</p></#if>
<p class="card-links"><span>${t("problem_count", roadmap.problems?size)}</span></p>
<@ui.meter roadmap.problems/>
</li>
</#list>
</ul>
<@ui.transfer/>
