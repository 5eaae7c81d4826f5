package org.sweepguard.wps;

import org.geotools.process.ProcessException;
import org.sweepguard.job.InputException;

/** The input is at fault. It has no cause, because GeoServer would append the cause's message to the sentence. */
public final class BadInput extends ProcessException {
    private static final long serialVersionUID = 1;

    private final String input;
    private final String problem;

    BadInput(InputException fault) {
        super(fault.input() + ": " + plain(fault.problem()));
        this.input = fault.input();
        this.problem = plain(fault.problem());
    }

    /** The parameter's WPS name. */
    public String input() {
        return input;
    }

    /** The message without the parameter's name. */
    public String problem() {
        return problem;
    }

    /** Messages repeat users' text, and GeoServer escapes XML's special characters twice. */
    private static String plain(String text) {
        return text.replaceAll("[\"']", "")
                .replace('<', '(')
                .replace('>', ')')
                .replace('&', '+')
                .replaceAll("\\p{Cntrl}+", " ");
    }
}
