<#assign graph = view.graph>
<h2>${t["graph_" + graph.kind]}</h2>
<div class="graph ${graph.kind}">
<svg viewBox="0 0 ${graph.width} ${graph.height}" width="${graph.width}" height="${graph.height}" style="min-width:${(graph.width * 3 / 4)?int}px" role="group" aria-label="${t["graph_" + graph.kind]}">
<defs><marker id="theme.arrow" viewBox="0 0 8 8" refX="1" refY="4" markerWidth="8" markerHeight="8" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0 8 4 0 8z"/></marker></defs>
<#list graph.edges as edge>
<path class="edge" d="${edge}" marker-end="url(#theme.arrow)"/>
</#list>
<#list graph.nodes as node>
<#assign tag = node.link.url?has_content?then("a", "g")>
<${tag} class="node"<#if tag == "a"> href="${node.link.url}"</#if><#if node.problem?has_content> data-problem="${node.problem}"</#if> transform="translate(${node.x} ${node.y})">
<title>${node.link.title}</title>
<rect width="${node.width}" height="${node.height}" rx="9"/>
<text class="caption" x="12" y="19">${node.caption}</text>
<#if node.difficulty?has_content>
<text class="caption level" data-level="${node.difficulty}" x="${node.width - 12}" y="19" text-anchor="end">${t["difficulty_" + node.difficulty]!node.difficulty?cap_first}</text>
</#if>
<#list node.lines as line>
<text x="12" y="${(node.lines?size == 1)?then(44, 38) + 16 * line?index}">${line}</text>
</#list>
</${tag}>
</#list>
</svg>
</div>
