<@ui.title/>
<@ui.doors/>
