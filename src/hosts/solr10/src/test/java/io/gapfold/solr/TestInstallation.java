// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;

/** The other tests need an installation. Without one only this runs, to say so. */
public class TestInstallation {
  @Test
  public void solr10IsInstalled() {
    Path script = Installation.of(10).script();
    assertTrue(script + " is missing", Files.isExecutable(script));
  }
}
