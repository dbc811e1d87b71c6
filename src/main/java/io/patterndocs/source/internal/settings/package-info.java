/**
 * Makes the settings from the values of site.toml, mkdocs.yml and the Python composer's file. Start at
 * {@link io.patterndocs.source.internal.settings.SettingsReader}.
 */
package io.patterndocs.source.internal.settings;
