#include <R_ext/Rdynload.h>
#include <Rinternals.h>

SEXP weibull_r_call(SEXP name, SEXP request);

void R_init_weibulllookup(DllInfo *library) {
    static const R_CallMethodDef calls[] = {{"native", (DL_FUNC)&weibull_r_call, 2}, {NULL, NULL, 0}};
    R_registerRoutines(library, NULL, calls, NULL, NULL);
    R_useDynamicSymbols(library, FALSE);
}
