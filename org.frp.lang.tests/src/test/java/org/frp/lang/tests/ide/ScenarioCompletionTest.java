package org.frp.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Proposal;
import org.frp.lang.io.Sources;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Completion in scenarios. A ¦ marks the caret. */
class ScenarioCompletionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          p :- *¦ ==> push lit tone eye
          p :- any(*¦ ==> push eye
          p :- X is 2 *pu¦ ==> *push
          p :- li¦ ==> *lit
          p :- off(¦ ==> eye
          p :- power(eye, w¦ ==> warm
          p :- state(¦) ==> 'Dark' 'Bright'
          p :- state('B¦ ==> Bright'
          p :- state('¦') ==> Dark Bright
          p :- *tone \\= ¦ ==> 'Low' 'High'
          p :- last(*lit) = ¦ ==> true false
          p :- wi¦ ==> within
          :- module(¦ ==> 'Lamp'
          p :- true. % *¦ ==> ``
          """)
  void proposesWhatFitsThePlace(String marked, String snippets) {
    Programs.write(
        folder,
        """
        switchmodule Lamp with in eye : Int { in push : Bool out lit : Bool, tone : Tone init Dark
        type Tone = Low | High
        state Dark { node lit = mistake node tone = Low switch: Retain }
        state Bright { node lit = True node tone = High switch: Retain } }
        """);
    String text = ":- module('Lamp').\n" + marked;
    Document scenario =
        new Document(folder.resolve("t.tokio"), text.replace("¦", ""), Sources.DISK);
    assertEquals(
        snippets,
        scenario.complete(text.indexOf('¦')).stream()
            .map(Proposal::snippet)
            .collect(Collectors.joining(" ")));
  }
}
