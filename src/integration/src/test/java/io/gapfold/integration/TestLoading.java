// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assert.assertEquals;

import io.gapfold.integration.programs.FirstTouch;
import io.gapfold.integration.programs.LoadingRace;
import java.util.List;
import org.junit.Test;

/** No order of first uses, on one thread or many, deadlocks or fails to initialise a class. */
public class TestLoading {
  @Test
  public void classesInitialiseInAnyOrder() throws Exception {
    int races = Build.IS_SLOW ? 40 : 6;
    for (Line line : Line.built()) {
      assertEquals(
          List.of(1 + FirstTouch.values().length + races + " rounds"),
          line.jvm().run(LoadingRace.class, Integer.toString(races)).lines());
    }
  }
}
