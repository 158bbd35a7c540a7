/* The lex basis and the solutions of x^2 + y^2 = 25 and x*y = 12, modulo 101.
 *
 *     cc solve.c $(pkg-config --cflags --libs gbfglm)
 */

#include <gbfglm.h>
#include <inttypes.h>
#include <stdio.h>

static void print_basis(const GbTerms *basis) {
    size_t term = 0;
    for (size_t i = 0; i < basis->count; i++) {
        for (size_t j = 0; j < basis->lengths[i]; j++, term++) {
            const uint32_t *exponents = &basis->exponents[2 * term];
            printf("%s%" PRIu64 "*x^%" PRIu32 "*y^%" PRIu32, j ? " + " : "", basis->coefficients.limbs[term],
                   exponents[0], exponents[1]);
        }
        printf("\n");
    }
}

static void print_solutions(const GbSolutions *solutions) {
    const uint64_t *values = gb_solutions_coordinates(solutions)->limbs;
    for (size_t i = 0; i < gb_solutions_count(solutions); i++) {
        printf("x = %" PRIu64 ", y = %" PRIu64 "\n", values[2 * i], values[2 * i + 1]);
    }
}

int main(void) {
    const char *names[] = {"x", "y"};
    const size_t lengths[] = {3, 2};
    const uint32_t exponents[] = {2, 0, 0, 2, 0, 0, /* second equation */ 1, 1, 0, 0};
    const int64_t signs[] = {1, 1, -1, 1, -1};
    const uint64_t magnitudes[] = {1, 1, 25, 1, 12};
    const GbTerms system = {
        .count = 2,
        .lengths = lengths,
        .term_count = 5,
        .exponents = exponents,
        .coefficients = {.count = 5, .sizes = signs, .limb_count = 5, .limbs = magnitudes},
    };

    GbContext *context = gb_context_new(0, 0);
    GbRing *ring = NULL;
    GbBasis *basis = NULL;
    GbSolutions *solutions = NULL;
    int failed = gb_ring_new(context, 2, names, "101", NULL, &ring) ||
                 gb_groebner(context, ring, &system, "lex", &basis) ||
                 gb_solve(context, ring, &system, &solutions);
    if (failed) {
        fprintf(stderr, "%s\n", gb_context_error(context));
    } else {
        print_basis(gb_basis_terms(basis));
        print_solutions(solutions);
    }

    gb_solutions_free(solutions);
    gb_basis_free(basis);
    gb_ring_free(ring);
    gb_context_free(context);
    return failed;
}
