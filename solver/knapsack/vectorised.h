#pragma once

// The compiler makes one copy of the kernels per instruction set and the loader picks among them. The thread
// sanitizer cannot run that early.
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define DUALSCOPE_VECTORISED __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define DUALSCOPE_VECTORISED
#endif
