package org.frp.lang.generator

import java.util.LinkedHashMap
import java.util.Map
import org.frp.lang.scalar.Scalar
import org.frp.lang.scalar.Table

/** The constant tables of a module. Two macros say where they lie, and how an entry is read. */
package class TableDefinitions {
	val Map<Table, String> tables = new LinkedHashMap
	val CNames names

	new(CNames names) {
		this.names = names
	}

	def String name(Table table) {
		tables.computeIfAbsent(table)[names.api.claimGlobal(name ?: "table")]
	}

	/** On the AVR, flash is an address space of its own, and what is merely const is copied to RAM. */
	def CharSequence access() '''
		«IF !tables.empty»
		#ifndef FRP_TABLE
		#ifdef __AVR__
		#include <avr/pgmspace.h>
		#define FRP_TABLE PROGMEM
		#define FRP_READ(type, entry) __extension__({ type frp_entry; \
		    if (sizeof frp_entry == 1) frp_entry = (type)pgm_read_byte(&(entry)); \
		    else if (sizeof frp_entry == 2) frp_entry = (type)pgm_read_word(&(entry)); \
		    else memcpy_P(&frp_entry, &(entry), sizeof frp_entry); \
		    frp_entry; })
		#else
		#define FRP_TABLE
		#define FRP_READ(type, entry) (entry)
		#endif
		#endif

		«ENDIF»
	'''

	def String definitions((Scalar.Constant)=>String literal) {
		tables.entrySet.map[definition(key, value, literal)].join
	}

	private def CharSequence definition(Table table, String name, (Scalar.Constant)=>String literal) '''
		static const «names.declaration(table.stored, table.type, name)» FRP_TABLE = {
		    «CText.list(table.entries.map[literal.apply(it)].toList).replace("        ", "")»
		};

	'''
}
