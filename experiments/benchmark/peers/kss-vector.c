/* The 5% critical value of the demeaned KSS test in C that the compiler vectorises, by Tauforge's own fast method:
 * replications side by side, and Box-Muller normals in single precision from xoshiro128++ (Blackman and Vigna 2021).
 * Unlike Tauforge it may fuse multiplies and adds, aligns its arrays, and serves one test and process alone.
 * With T = 0 it only draws the given number of normals, which is the benchmark's draw floor. */
#include <string.h>

#include "simulate.h"

enum { LANES = 32, FLOOR_ROWS = 64 };
typedef double Row[LANES];
static _Alignas(64) uint32_t state[4][LANES];

static inline uint32_t turn(uint32_t x, int by) { return x << by | x >> (32 - by); }

static inline uint32_t word(int lane) {
    uint32_t a = state[0][lane], b = state[1][lane], c = state[2][lane] ^ a, d = state[3][lane];
    state[0][lane] = a ^ d ^ b;
    state[1][lane] = b ^ c;
    state[2][lane] = c ^ b << 9;
    state[3][lane] = turn(d ^ b, 11);
    return turn(a + d, 7) + a;
}

static inline float radius(uint32_t bits) {
    float m = (float)(int32_t)(bits >> 1) + 0.5f;
    int32_t raw;
    memcpy(&raw, &m, sizeof raw);
    int32_t power = (raw - 0x3f3504f3) >> 23;
    raw -= power * (1 << 23);
    memcpy(&m, &raw, sizeof m);
    float s = (m - 1) / (m + 1), s2 = s * s;
    return sqrtf((31 - power) * 1.3862944f - s * (4 + s2 * (4.f / 3 + s2 * (4.f / 5 + s2 * (4.f / 7)))));
}

/* Takes quarter turns, from -1 to 1. */
static inline float sine(float x) {
    float x2 = x * x;
    return x * (1.5707964f + x2 * (-0.6459638f + x2 * (0.07968992f + x2 * (-0.0046741436f + x2 * 0.0001516717f))));
}

/* Fills an even number of rows. */
__attribute__((noipa)) static void draw(Row *restrict e, int rows) {
    for (int t = 0; t < rows; t += 2) {
        for (int lane = 0; lane < LANES; lane++) {
            float r = radius(word(lane));
            int32_t angle = word(lane);
            float x = angle * 0x1p-31f;
            e[t][lane] = r * sine(x);
            e[t + 1][lane] = (1 - 2 * (angle & 1)) * r * sine(1 - fabsf(x));
        }
    }
}

static void kss(Row *restrict e, int length, double *ratios) {
    Row level = {0}, total = {0}, xx = {0}, xy = {0}, yy = {0};
    for (int t = 0; t < length; t++)
        for (int lane = 0; lane < LANES; lane++) total[lane] += level[lane] += e[t][lane];
    for (int lane = 0; lane < LANES; lane++) level[lane] = e[0][lane] - total[lane] / length;
    for (int t = 1; t < length; t++) {
        for (int lane = 0; lane < LANES; lane++) {
            double cube = level[lane] * level[lane] * level[lane], change = e[t][lane];
            xx[lane] += cube * cube;
            xy[lane] += cube * change;
            yy[lane] += change * change;
            level[lane] += change;
        }
    }
    for (int lane = 0; lane < LANES; lane++)
        ratios[lane] = xy[lane] / sqrt((xx[lane] * yy[lane] - xy[lane] * xy[lane]) / (length - 2));
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    int length = atoi(argv[1]);
    long count = atol(argv[2]);
    Row *e = aligned_alloc(64, (length + FLOOR_ROWS) * sizeof *e);
    double *ratios = calloc(length == 0 ? 1 : count + LANES, sizeof *ratios);
    Generator seeds = {0x9e3779b97f4a7c15, 0xbf58476d1ce4e5b9, 0x94d049bb133111eb, 1};
    for (int i = 0; i < 4 * LANES; i++) state[i / LANES][i % LANES] = next(&seeds) >> 32;
    clock_t start = clock();
    for (long done = 0; length == 0 && done < count; done += FLOOR_ROWS * LANES) draw(e, FLOOR_ROWS);
    for (long done = 0; length > 0 && done < count; done += LANES) {
        draw(e, length + length % 2);
        kss(e, length, ratios + done);
    }
    if (length > 0) qsort(ratios, count, sizeof *ratios, ascending);
    printf("result %f %f\n", (double)(clock() - start) / CLOCKS_PER_SEC, ratios[length > 0 ? count / 20 : 0]);
    return 0;
}
