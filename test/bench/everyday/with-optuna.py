"""Optuna's TPE with its defaults, on functions that the caller scores.

Usage: with-optuna.py SPACES NAME SEED TRIALS. Each line out is a trial's settings as JSON, and each
line in is its loss.
"""
import json
import sys

import optuna

optuna.logging.set_verbosity(optuna.logging.ERROR)
path, name, seed, trials = sys.argv[1:]
with open(path) as file:
    space = json.load(file)[name]


def suggest(trial, key, field):
    if isinstance(field, list):
        return trial.suggest_categorical(key, field)
    draw = trial.suggest_int if field.get("integer") else trial.suggest_float
    return draw(key, field["min"], field["max"], log=field.get("scale") == "log")


def objective(trial):
    print(json.dumps({key: suggest(trial, key, field) for key, field in space.items()}), flush=True)
    return float(input())


study = optuna.create_study(sampler=optuna.samplers.TPESampler(seed=int(seed)))
study.optimize(objective, n_trials=int(trials))
