"""Radiation worked from first principles, in SI units, with nothing taken from the product."""

from dataclasses import dataclass
from itertools import pairwise
from math import exp, expm1, inf, pi

import numpy as np
from scipy import constants
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq, minimize_scalar

SIGMA = constants.sigma
MICRON = 1e-6


def integral(function, low, high, points=()):
    cuts = [low, *sorted(point for point in points if low < point < high), high]
    return sum(
        quad(function, a, b, epsabs=0, epsrel=1e-10, limit=200)[0] for a, b in pairwise(cuts)
    )


def root(function, low, high):
    return brentq(function, low, high, xtol=1e-15 * abs(high))


def planck(wavelength, T, n=1):
    """Photons per mode, times their energy and the modes that cross unit area."""
    speed = constants.c / n
    photon = constants.h * speed / wavelength
    x = photon / (constants.k * T)
    return 2 * pi * speed / wavelength**4 * photon * exp(-x) / -expm1(-x)


def emission(T, low=0, high=inf, weight=lambda wavelength: 1, edges=()):
    """Planck's law integrated between two wavelengths, on a logarithmic scale."""
    low, high = max(low, 2e-5 / T), min(high, 1e3 / T)
    if high <= low:
        return 0.0
    return integral(
        lambda u: weight(exp(u)) * planck(exp(u), T) * exp(u),
        np.log(low),
        np.log(high),
        np.log([*edges, 3e-3 / T]),
    )


def fraction(T, low, high):
    return emission(T, low, high) / emission(T)


def peak(T):
    found = minimize_scalar(lambda x: -planck(x * 1e-3 / T, T), bracket=(1, 3, 6), tol=1e-12)
    return found.x * 1e-3 / T


@dataclass(frozen=True)
class Curve:
    """Steps if there is one more value than there are points, and otherwise straight lines."""

    points: tuple
    values: tuple

    @property
    def stepped(self):
        return len(self.values) > len(self.points)

    def __call__(self, x):
        if self.stepped:
            return self.values[np.searchsorted(self.points, x, side="right")]
        return np.interp(x, self.points, self.values)


def microns(*wavelengths):
    return tuple(wavelength * MICRON for wavelength in wavelengths)


def blackbody_mean(curve, T):
    return emission(T, weight=curve, edges=curve.points) / emission(T)


def under(irradiation, curve=None):
    """The irradiation summed over its wavelengths, weighted by the curve if there is one."""
    points = (*irradiation.points, *(curve.points if curve else ()))
    low, high = irradiation.points[0], irradiation.points[-1]
    return integral(lambda x: irradiation(x) * (curve(x) if curve else 1), low, high, points)


def over_directions(intensity, low=0, high=pi / 2, edges=()):
    """The flux that an intensity carries between two angles from the normal."""
    return integral(lambda a: intensity(a) * np.cos(a) * 2 * pi * np.sin(a), low, high, edges)


def net_fluxes(view_factors, emissivities, temperatures):
    """What leaves each surface of an enclosure, from J = εσT⁴ + (1 − ε)G and G = FJ."""
    F, eps, T = (np.array(x, float) for x in (view_factors, emissivities, temperatures))
    J = np.linalg.solve(np.eye(len(T)) - (1 - eps)[:, None] * F, eps * SIGMA * T**4)
    return J - F @ J


def enclosed(A_1, A_2, eps_1, eps_2, T_1, T_2, F_12=1):
    """The net rate that leaves the first of two surfaces."""
    F_21 = A_1 * F_12 / A_2
    return A_1 * net_fluxes([[1 - F_12, F_12], [F_21, 1 - F_21]], [eps_1, eps_2], [T_1, T_2])[0]


def two_flat_and_a_third(A_1, A_2, F_12, A_3):
    """The view factors of three surfaces, of which the first two do not see themselves."""
    F_21 = A_1 * F_12 / A_2
    F_31, F_32 = A_1 * (1 - F_12) / A_3, A_2 * (1 - F_21) / A_3
    return [[0, F_12, 1 - F_12], [F_21, 0, 1 - F_21], [F_31, F_32, 1 - F_31 - F_32]]


def with_reradiating_wall(A_1, A_2, F_12, eps_1, eps_2, T_1, T_2):
    """A wall that reflects everything has no net rate, just like one that is insulated."""
    F = two_flat_and_a_third(A_1, A_2, F_12, A_3=10 * (A_1 + A_2))
    return A_1 * net_fluxes(F, [eps_1, eps_2, 0], [T_1, T_2, 0])[0]


def shielded(areas, eps_1, eps_sh1, eps_sh2, eps_2, T_1, T_2):
    """The rate through one shield, and the temperature at which the shield balances."""
    A_1, A_sh, A_2 = areas

    def gain(T):
        return enclosed(A_1, A_sh, eps_1, eps_sh1, T_1, T)

    T_sh = root(lambda T: gain(T) - enclosed(A_sh, A_2, eps_sh2, eps_2, T, T_2), T_1, T_2)
    return gain(T_sh), T_sh


def radiated(eps, T, T_surr):
    return eps * SIGMA * (T**4 - T_surr**4)


def time_to_reach(T_f, T_i, capacity, loss):
    """March a lumped body, of this heat capacity per unit area, forward in time."""

    def arrived(t, T):
        return T[0] - T_f

    arrived.terminal = True
    path = solve_ivp(
        lambda t, T: -loss(T) / capacity, (0, 1e9), [T_i], "DOP853", events=arrived, rtol=1e-11
    )
    return path.t_events[0][0]


def saturated_water(T):
    """Pressure, vapour density and latent heat: Wagner and Pruss's fits, and Clapeyron's law."""

    def series(T, terms):
        return sum(a * (1 - T / 647.096) ** n for a, n in terms)

    def pressure(T):
        a = (-7.85951783, 1.84408259, -11.7866497, 22.6807411, -15.9618719, 1.80122502)
        return 22.064e6 * exp(
            647.096 / T * series(T, zip(a, (1, 1.5, 3, 3.5, 4, 7.5), strict=True))
        )

    b = (1.99274064, 1.09965342, -0.510839303, -1.75493479, -45.5170352, -6.7469445e5)
    c = (-2.0315024, -2.6830294, -5.38626492, -17.2991605, -44.7586581, -63.9201063)
    liquid = 322 * (1 + series(T, zip(b, np.array([1, 2, 5, 16, 43, 110]) / 3, strict=True)))
    vapour = 322 * exp(series(T, zip(c, np.array([2, 4, 8, 18, 37, 71]) / 6, strict=True)))
    slope = (pressure(T + 1e-3) - pressure(T - 1e-3)) / 2e-3
    return pressure(T), vapour, T * slope * (1 / vapour - 1 / liquid)
