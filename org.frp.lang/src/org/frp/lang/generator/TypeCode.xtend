package org.frp.lang.generator

import java.util.Collection
import java.util.Set
import org.frp.lang.ir.Type

/** Declares each algebraic type and array once, in the header or else in the source. */
package class TypeCode {
	val PortTypes types
	val Set<Type> declared = newHashSet
	val Set<String> numbered = newHashSet

	new(PortTypes types) {
		this.types = types
	}

	/** The types with all their parts, as the user's C sees them. */
	def String declarations(Collection<? extends Type> wanted) {
		val text = new StringBuilder
		for (type : PortTypes.withParts(wanted).filter[declared.add(it)]) {
			switch type {
				Type.Data: text.append(type.numbering).append(if(PortTypes.isStruct(type)) type.struct else "")
				Type.Array: text.append(type.struct)
			}
		}
		text.toString
	}

	/** The names of a type's constructors. All choices of its type arguments share them. */
	def String numbering(Type.Data type) {
		if (!PortTypes.hasTag(type) && !type.enumeration || !numbered.add(type.name)) {
			return ""
		}
		'''
			enum { «CText.list((0 ..< type.constructors.size).map[types.constant(type, it)])» };

		'''
	}

	/** What the headers of C's types are, and those that a primtype names itself. */
	def Iterable<String> includes(Collection<Type> used) {
		used.filter(Type.Primitive).flatMap [
			UserCode.of(types.cType(it)).identifiers.map[ReservedNames.header(it)].filter[present].map["<" + get + ">"] + UserCode.of(cType).includes
		]
	}

	private def CharSequence struct(Type.Data type) '''
		/* «CText.comment(type.toString)» */
		typedef struct {
		    «IF PortTypes.hasTag(type)»
		    int «PortTypes.TAG»;
		    union {
		        «FOR i : (0 ..< type.constructors.size).filter[!type.constructors.get(it).fields.empty]»
		        struct {
		            «type.constructors.get(i).members»
		        } «PortTypes.variantName(type, i)»;
		        «ENDFOR»
		    } «PortTypes.UNION»;
		    «ELSE»
		    «type.constructors.head.members»
		    «ENDIF»
		} «types.cType(type)»;

	'''

	private def CharSequence struct(Type.Array type) '''
		/* «CText.comment(type.toString)» */
		typedef struct {
		    «types.declare(type.element, PortTypes.ITEMS)»[«type.length»];
		} «types.cType(type)»;

	'''

	private def CharSequence members(Type.Constructor constructor) '''
		«FOR named : PortTypes.fieldNames(constructor).indexed»
		«types.declare(constructor.fields.get(named.key).type, named.value)»;
		«ENDFOR»
	'''
}
