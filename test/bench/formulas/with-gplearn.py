"""Reads a table and a time as JSON, runs gplearn for that much CPU time, and prints its predictions."""
import json
import sys
import time
import warnings

from gplearn.genetic import SymbolicRegressor

warnings.simplefilter("ignore")
job = json.load(sys.stdin)
functions = ("add", "sub", "mul", "div", "sqrt", "log", "sin", "cos")
model = SymbolicRegressor(function_set=functions, metric="mse", generations=1, warm_start=True, random_state=job["seed"])
end = time.process_time() + job["seconds"]
while time.process_time() < end:
    model.fit(job["train"]["inputs"], job["train"]["targets"])
    if model._program.raw_fitness_ < 1e-20:
        break
    model.generations += 1
print(json.dumps([value if abs(value) < 1e300 else 1e300 for value in model.predict(job["test"]["inputs"]).tolist()]))
