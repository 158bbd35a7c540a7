/* Groebner bases, change of order and polynomial system solving. MIT OR Apache-2.0.
 *
 * A function that can fail takes a context first and returns a status; gb_context_error then gives the cause, and the
 * function's result is NULL. A null argument is an error, unless it is said to be allowed. The library copies what it
 * is given, and each object that it returns is freed by its own function. One thread at a time may use a context.
 * Rings and results never change, so threads may share them. */

#ifndef GBFGLM_H
#define GBFGLM_H

/* Written by cbindgen from the crate gb-c. After a change there, run `make header`. */

#include <stddef.h>
#include <stdint.h>

// How a call ended. Later releases may add statuses; only 0 is success.
enum GbStatus
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The call succeeded.
  GB_STATUS_OK = 0,
  // A pointer is null, or the arrays contradict each other.
  GB_STATUS_BAD_ARGUMENT = 1,
  // The field, the order or the polynomials were refused.
  GB_STATUS_REFUSED = 2,
  // The system has infinitely many solutions.
  GB_STATUS_POSITIVE_DIMENSION = 3,
  // The polynomials are not a Groebner basis for the stated order.
  GB_STATUS_NOT_A_BASIS = 4,
  // The callback asked to stop.
  GB_STATUS_CANCELLED = 5,
  // The work would pass the memory limit.
  GB_STATUS_MEMORY_LIMIT = 6,
  // A bug in the library.
  GB_STATUS_INTERNAL = 7,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum GbStatus GbStatus;
#else
typedef int32_t GbStatus;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A reduced Groebner basis: monic polynomials by increasing leading monomial, each with decreasing terms.
typedef struct GbBasis GbBasis;

// Threads, limits, a callback, and the message of the last error.
typedef struct GbContext GbContext;

// A field, and the names of the variables over it.
typedef struct GbRing GbRing;

// Distinct solutions, ascending.
typedef struct GbSolutions GbSolutions;

// Integers of any size, which stand for the elements of a field.
//
// An element of GF(p) takes one integer. One of GF(p^k) takes its k coordinates, constant term first. One of Q takes a
// numerator and a denominator. Input need not be reduced. In a result over a finite field, every integer lies in
// 0..p-1 and has as many limbs as p, so that below 2^64 integer i is `limbs[i]`.
typedef struct GbIntegers {
  // The number of integers.
  size_t count;
  // For each, its number of limbs, negated for a negative integer, as in GMP. In input, null means 1 for all.
  const int64_t *sizes;
  // The sum of those numbers of limbs.
  size_t limb_count;
  // The base-2^64 digits of one magnitude after another, least significant first.
  const uint64_t *limbs;
} GbIntegers;

// A list of polynomials. In input, the terms may come in any order, and repeat.
//
// This layout and that of `GbIntegers` are final. Further kinds of input will get types of their own.
typedef struct GbTerms {
  // The number of polynomials.
  size_t count;
  // For each, its number of terms.
  const size_t *lengths;
  // The sum of the lengths.
  size_t term_count;
  // For each term, the exponent of each variable.
  const uint32_t *exponents;
  // For each term, an element of the field.
  struct GbIntegers coefficients;
} GbTerms;

// Told that `fraction`, from 0 to 1, of `phase` is done; a result other than 0 cancels the computation.
// It may be called from any of the library's threads, but never from two at once. It must return, and must not use
// the context.
typedef int (*GbProgress)(void *data, const char *phase, double fraction);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The reduced Groebner basis for `order` of the ideal that `system` generates, in any dimension.
//
// An order is written as for the `fglm` command: "grevlex", "lex(y,x)", "grevlex(x)*grevlex(y,z)" and so on.
GbStatus gb_groebner(struct GbContext *context,
                     const struct GbRing *ring,
                     const struct GbTerms *system,
                     const char *order,
                     struct GbBasis **result);

// The reduced Groebner basis for `target`, from a zero-dimensional `basis` for `source`, which is checked.
GbStatus gb_change_order(struct GbContext *context,
                         const struct GbRing *ring,
                         const struct GbTerms *basis,
                         const char *source,
                         const char *target,
                         struct GbBasis **result);

// The solutions of `system` that lie in the field. It must have finitely many over the field's closure.
GbStatus gb_solve(struct GbContext *context,
                  const struct GbRing *ring,
                  const struct GbTerms *system,
                  struct GbSolutions **result);

// The real solutions of a `system` over Q. Each coordinate is rounded to `digits` decimal places, and comes as that
// exact fraction.
GbStatus gb_solve_real(struct GbContext *context,
                       const struct GbRing *ring,
                       const struct GbTerms *system,
                       size_t digits,
                       struct GbSolutions **result);

// A context with at most `threads` threads, that refuses to use more than about `max_memory` bytes.
// 0 means all cores, and no limit.
struct GbContext *gb_context_new(size_t threads, uint64_t max_memory);

// Has each later computation call `callback` with `data`. A null `callback` removes it.
GbStatus gb_context_set_progress(struct GbContext *context, GbProgress callback, void *data);

// The cause of the last call's failure, in UTF-8, or "" after a success. It lasts until the context's next call.
const char *gb_context_error(const struct GbContext *context);

// Frees a context and ends its threads. Null is allowed.
void gb_context_free(struct GbContext *context);

// The polynomials of a basis, which last until it is freed and may be passed to any call; null for a null basis.
const struct GbTerms *gb_basis_terms(const struct GbBasis *basis);

// Frees a basis. Null is allowed.
void gb_basis_free(struct GbBasis *basis);

// The number of solutions; 0 for null.
size_t gb_solutions_count(const struct GbSolutions *solutions);

// For each solution, the value of each variable. They last until the solutions are freed; null for null.
const struct GbIntegers *gb_solutions_coordinates(const struct GbSolutions *solutions);

// Frees solutions. Null is allowed.
void gb_solutions_free(struct GbSolutions *solutions);

// The ring on `variable_count` variables with these `names`, the largest first.
//
// `characteristic` is "0" for Q, a prime in decimal, or a name such as "bn254". `minimal_polynomial` is null, or
// defines an extension field, as in "a^2+1".
GbStatus gb_ring_new(struct GbContext *context,
                     size_t variable_count,
                     const char *const *names,
                     const char *characteristic,
                     const char *minimal_polynomial,
                     struct GbRing **result);

// Frees a ring. Null is allowed.
void gb_ring_free(struct GbRing *ring);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GBFGLM_H */
