<p class="eyebrow">404</p>
<@ui.title/>
<p class="actions"><a class="button primary" href="${page.home}">${t.home}</a> <a class="button" href="${site.search}">${t.search}</a></p>
