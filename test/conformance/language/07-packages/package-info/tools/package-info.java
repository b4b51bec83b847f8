/** Tools. */
@Deprecated
package tools;
