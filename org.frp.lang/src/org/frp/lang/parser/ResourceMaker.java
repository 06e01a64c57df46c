package org.frp.lang.parser;

import org.eclipse.xtext.resource.XtextResource;

/** Makes empty resources of the language. Its set-up, which knows every stage, is the provider. */
public interface ResourceMaker {
  XtextResource newResource();
}
