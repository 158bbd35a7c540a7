/* Each kind of field, each status, and a system large enough for the vector kernels and the threads. */

#include <gbfglm.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) \
    do { \
        if (!(condition)) { \
            fprintf(stderr, "line %d: %s fails; last error: %s\n", __LINE__, #condition, gb_context_error(context)); \
            exit(1); \
        } \
    } while (0)
#define LENGTH(array) (sizeof(array) / sizeof(*(array)))

enum { VARIABLES = 7, MONOMIALS = (VARIABLES + 1) * (VARIABLES + 2) / 2, TERMS = VARIABLES * MONOMIALS };

static const char *const NAMES[VARIABLES] = {"x", "y", "z", "t", "u", "v", "w"};
static GbContext *context;

static GbRing *ring_of(size_t variables, const char *characteristic, const char *minimal_polynomial) {
    GbRing *ring;
    CHECK(gb_ring_new(context, variables, NAMES, characteristic, minimal_polynomial, &ring) == GB_STATUS_OK);
    return ring;
}

/* c*x^2 + d, in one variable. */
static GbTerms binomial(GbIntegers coefficients) {
    static const size_t lengths[] = {2};
    static const uint32_t exponents[] = {2, 0};
    return (GbTerms){1, lengths, 2, exponents, coefficients};
}

static void expect_roots(GbSolutions *solutions, const int64_t *sizes, size_t count, const uint64_t *limbs,
                         size_t limb_count) {
    const GbIntegers *found = gb_solutions_coordinates(solutions);
    CHECK(gb_solutions_count(solutions) == 2 && found->count == count && found->limb_count == limb_count);
    CHECK(memcmp(found->sizes, sizes, count * sizeof(*sizes)) == 0);
    CHECK(memcmp(found->limbs, limbs, limb_count * sizeof(*limbs)) == 0);
    gb_solutions_free(solutions);
}

static void rationals(void) {
    /* 9*x^2 - 2^128 has the roots -2^64/3 and 2^64/3. */
    GbRing *ring = ring_of(1, "0", NULL);
    GbTerms system = binomial((GbIntegers){4, (int64_t[]){1, 1, -3, 1}, 6, (uint64_t[]){9, 1, 0, 0, 1, 1}});
    GbSolutions *solutions;
    CHECK(gb_solve(context, ring, &system, &solutions) == GB_STATUS_OK);
    expect_roots(solutions, (int64_t[]){-2, 1, 2, 1}, 4, (uint64_t[]){0, 1, 3, 0, 1, 3}, 6);

    /* x^2/2 - 1 has the roots -1.41 and 1.41, to two places. */
    system = binomial((GbIntegers){4, (int64_t[]){1, 1, -1, 1}, 4, (uint64_t[]){1, 2, 1, 1}});
    CHECK(gb_solve_real(context, ring, &system, 2, &solutions) == GB_STATUS_OK);
    expect_roots(solutions, (int64_t[]){-1, 1, 1, 1}, 4, (uint64_t[]){141, 100, 141, 100}, 4);

    system = binomial((GbIntegers){4, NULL, 4, (uint64_t[]){1, 0, 1, 1}});
    CHECK(gb_solve(context, ring, &system, &solutions) == GB_STATUS_REFUSED);
    CHECK(strstr(gb_context_error(context), "denominator"));
    gb_ring_free(ring);
}

static void finite_fields(void) {
    GbRing *ring = ring_of(1, "2^127-1", NULL);
    GbTerms system = binomial((GbIntegers){2, (int64_t[]){1, -1}, 2, (uint64_t[]){1, 4}});
    GbSolutions *solutions;
    CHECK(gb_solve(context, ring, &system, &solutions) == GB_STATUS_OK);
    expect_roots(solutions, (int64_t[]){2, 2}, 2, (uint64_t[]){2, 0, UINT64_MAX - 2, INT64_MAX}, 4);
    CHECK(gb_solve_real(context, ring, &system, 2, &solutions) == GB_STATUS_REFUSED);
    gb_ring_free(ring);

    /* x^2 + 1 has the roots a and 6*a. */
    ring = ring_of(1, "7", "a^2+1");
    system = binomial((GbIntegers){4, NULL, 4, (uint64_t[]){1, 0, 8, 7}});
    CHECK(gb_solve(context, ring, &system, &solutions) == GB_STATUS_OK);
    expect_roots(solutions, (int64_t[]){1, 1, 1, 1}, 4, (uint64_t[]){0, 1, 0, 6}, 4);
    gb_ring_free(ring);
}

static void bad_arguments(void) {
    GbRing *ring = ring_of(1, "7", NULL);
    const GbTerms good = binomial((GbIntegers){2, NULL, 2, (uint64_t[]){1, 5}});
    GbTerms bad[] = {good, good, good, good, good, good, good, good};
    bad[0].lengths = NULL;
    bad[1].exponents = NULL;
    bad[2].coefficients.limbs = NULL;
    bad[3].term_count = 3;
    bad[4].coefficients.count = 1;
    bad[5].coefficients.limb_count = 1;
    bad[6].coefficients.sizes = (int64_t[]){1, INT64_MIN};
    bad[7].count = SIZE_MAX;

    GbBasis *basis;
    for (size_t i = 0; i < LENGTH(bad); i++) {
        CHECK(gb_groebner(context, ring, &bad[i], "lex", &basis) == GB_STATUS_BAD_ARGUMENT);
        CHECK(basis == NULL && *gb_context_error(context));
    }
    CHECK(gb_groebner(NULL, ring, &good, "lex", &basis) == GB_STATUS_BAD_ARGUMENT);
    CHECK(gb_groebner(context, NULL, &good, "lex", &basis) == GB_STATUS_BAD_ARGUMENT);
    CHECK(gb_groebner(context, ring, NULL, "lex", &basis) == GB_STATUS_BAD_ARGUMENT);
    CHECK(gb_groebner(context, ring, &good, NULL, &basis) == GB_STATUS_BAD_ARGUMENT);
    CHECK(gb_groebner(context, ring, &good, "lex", NULL) == GB_STATUS_BAD_ARGUMENT);
    CHECK(gb_groebner(context, ring, &good, "sideways", &basis) == GB_STATUS_REFUSED);
    CHECK(gb_groebner(context, ring, &good, "lex", &basis) == GB_STATUS_OK && !*gb_context_error(context));
    gb_basis_free(basis);
    gb_ring_free(ring);

    CHECK(gb_ring_new(context, 1, NAMES, "6", NULL, &ring) == GB_STATUS_REFUSED && ring == NULL);
    CHECK(gb_ring_new(context, 0, NAMES, "7", NULL, &ring) == GB_STATUS_REFUSED);
    CHECK(gb_ring_new(context, 1, (const char *[]){NULL}, "7", NULL, &ring) == GB_STATUS_BAD_ARGUMENT);
    CHECK(gb_basis_terms(NULL) == NULL && gb_solutions_coordinates(NULL) == NULL && gb_solutions_count(NULL) == 0);
    gb_basis_free(NULL);
}

static GbTerms dense_quadrics(void) {
    static size_t lengths[VARIABLES];
    static uint32_t exponents[TERMS][VARIABLES];
    static uint64_t coefficients[TERMS];
    uint64_t state = 1;
    size_t term = 0;
    for (size_t equation = 0; equation < VARIABLES; equation++) {
        lengths[equation] = MONOMIALS;
        /* The index VARIABLES stands for the factor 1. */
        for (size_t i = 0; i <= VARIABLES; i++) {
            for (size_t j = i; j <= VARIABLES; j++, term++) {
                for (size_t v = 0; v < VARIABLES; v++) {
                    exponents[term][v] = (v == i) + (v == j);
                }
                state = state * 6364136223846793005u + 1442695040888963407u;
                coefficients[term] = state >> 20;
            }
        }
    }
    return (GbTerms){VARIABLES, lengths, TERMS, &exponents[0][0], {TERMS, NULL, TERMS, coefficients}};
}

static int count_and_cancel(void *calls, const char *phase, double fraction) {
    CHECK(*phase && fraction >= 0 && fraction <= 1);
    return ++*(int *)calls >= 2;
}

static void a_dense_system(void) {
    GbRing *ring = ring_of(VARIABLES, "1073741827", NULL);
    GbTerms system = dense_quadrics();
    GbBasis *grevlex, *lex, *back;
    CHECK(gb_groebner(context, ring, &system, "grevlex", &grevlex) == GB_STATUS_OK);
    CHECK(gb_change_order(context, ring, gb_basis_terms(grevlex), "grevlex", "lex", &lex) == GB_STATUS_OK);
    CHECK(gb_basis_terms(lex)->exponents[VARIABLES - 1] == 1 << VARIABLES);
    CHECK(gb_change_order(context, ring, gb_basis_terms(lex), "lex", "grevlex", &back) == GB_STATUS_OK);
    const GbTerms *first = gb_basis_terms(grevlex), *second = gb_basis_terms(back);
    CHECK(first->term_count == second->term_count);
    CHECK(memcmp(first->coefficients.limbs, second->coefficients.limbs, first->term_count * sizeof(uint64_t)) == 0);
    gb_basis_free(back);
    gb_basis_free(lex);

    /* A changed coefficient leaves the staircase, but no basis. */
    uint64_t *changed = malloc(first->term_count * sizeof(uint64_t));
    memcpy(changed, first->coefficients.limbs, first->term_count * sizeof(uint64_t));
    changed[1] += 1;
    GbTerms wrong = *first;
    wrong.coefficients.limbs = changed;
    CHECK(gb_change_order(context, ring, &wrong, "grevlex", "lex", &lex) == GB_STATUS_NOT_A_BASIS);
    free(changed);
    gb_basis_free(grevlex);

    int calls = 0;
    CHECK(gb_context_set_progress(context, count_and_cancel, &calls) == GB_STATUS_OK);
    CHECK(gb_groebner(context, ring, &system, "lex", &lex) == GB_STATUS_CANCELLED && calls == 2);
    CHECK(gb_context_set_progress(context, NULL, NULL) == GB_STATUS_OK);

    GbContext *tight = gb_context_new(1, 1000);
    CHECK(gb_groebner(tight, ring, &system, "lex", &lex) == GB_STATUS_MEMORY_LIMIT);
    gb_context_free(tight);

    GbSolutions *solutions;
    system.count = 1;
    system.term_count = system.coefficients.count = system.coefficients.limb_count = MONOMIALS;
    CHECK(gb_solve(context, ring, &system, &solutions) == GB_STATUS_POSITIVE_DIMENSION);
    gb_ring_free(ring);
}

int main(void) {
    context = gb_context_new(2, 0);
    rationals();
    finite_fields();
    bad_arguments();
    a_dense_system();
    gb_context_free(context);
    return 0;
}
