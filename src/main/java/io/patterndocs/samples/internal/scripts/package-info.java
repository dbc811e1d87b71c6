/** Cases that come from a solution script: its case files and its generated inputs. Start at {@code ScriptCases}. */
package io.patterndocs.samples.internal.scripts;
