<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="frp" label="FRP Tools"/>
  <feature id="org.frp.feature"><category name="frp"/></feature>
  <feature id="org.frp.sirius.feature"><category name="frp"/></feature>

  <!-- The libraries that a stock Eclipse lacks. The Platform is left out, so installing never replaces it. -->
  <bundle id="com.fazecast.jSerialComm"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.microsoft.z3"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext.gfm.tables"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.objectweb.asm"/>
  <bundle id="tools.aqua.turnkey.support"/>
</site>
