/** From the IR to terms. It follows the simulator step by step, and shares no code with it. */
package org.frp.lang.prove.encode;
