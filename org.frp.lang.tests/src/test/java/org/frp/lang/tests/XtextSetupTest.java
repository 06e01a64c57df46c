package org.frp.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.frp.lang.FrpStandaloneSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The compiler does without the injector, so only this test shows that other tools can use it. */
class XtextSetupTest {
  @TempDir Path folder;

  @Test
  void xtextLoadsLinksAndValidatesAFile() throws IOException {
    Path file = folder.resolve("M.mfrp");
    Files.writeString(
        file, "module M\nin x : Int\nout y : Int, z : Int\nnode y = max(x, 1)\nnode z = w\n");
    XtextResource resource = FrpStandaloneSetup.injector().getInstance(XtextResource.class);
    resource.setURI(URI.createFileURI(file.toString()));
    new XtextResourceSet().getResources().add(resource);
    resource.load(null);
    List<String> issues =
        FrpStandaloneSetup.injector()
            .getInstance(IResourceValidator.class)
            .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
            .stream()
            .map(issue -> issue.getLineNumber() + " " + issue.getCode())
            .toList();
    assertEquals(List.of("5 undefined-name"), issues);
  }
}
