"""Reads jobs as lines of JSON, runs each with pymoo's defaults, and prints its key and its last front."""
import json
import sys

import numpy as np
from pymoo.algorithms.moo.age2 import AGEMOEA2
from pymoo.algorithms.moo.gde3 import GDE3
from pymoo.algorithms.moo.moead import MOEAD
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.nsga3 import NSGA3
from pymoo.algorithms.moo.rvea import RVEA
from pymoo.algorithms.moo.sms import SMSEMOA
from pymoo.algorithms.moo.spea2 import SPEA2
from pymoo.config import Config
from pymoo.optimize import minimize
from pymoo.problems import get_problem

Config.warnings["not_compiled"] = False
BY_SIZE = {"nsga2": NSGA2, "spea2": SPEA2, "smsEmoa": SMSEMOA, "gde3": GDE3, "ageMoea2": AGEMOEA2}
BY_DIRECTIONS = {"nsga3": NSGA3, "moead": MOEAD, "rvea": RVEA}

for line in sys.stdin:
    job = json.loads(line)
    name, problem = job["algorithm"], job["problem"].lower()
    sizes = {} if problem.startswith("zdt") else {"n_obj": job["objectives"]}
    if name in BY_SIZE:
        algorithm = BY_SIZE[name](pop_size=100)
    else:
        algorithm = BY_DIRECTIONS[name](ref_dirs=np.array(job["directions"]))
    stop = ("n_gen", job["evaluations"] // algorithm.pop_size) if name == "rvea" else ("n_eval", job["evaluations"])
    try:
        result = minimize(get_problem(problem, n_var=job["length"], **sizes), algorithm, stop, seed=job["seed"])
        points = result.pop.get("F").tolist()
    except ZeroDivisionError:
        # Its AGE-MOEA-II does this when a front has collapsed. The table leaves such a run out.
        points = None
    print(json.dumps({"key": job["key"], "points": points}), flush=True)
