#pragma once

#include "cli/arguments.h"

/// Scripts rely on these numbers.
enum class ExitStatus { Done, Failure, BadUsage, NoAnswer, Refused, Unconfirmed };

// Each declares its options, parses, runs to its end, and throws InputError for bad usage.
ExitStatus runRead(Arguments &arguments);
ExitStatus runWatch(Arguments &arguments);
ExitStatus runCommand(Arguments &arguments);
ExitStatus runSimulate(Arguments &arguments);
ExitStatus runTag(Arguments &arguments);
ExitStatus runJournal(Arguments &arguments);
ExitStatus runNotify(Arguments &arguments);
ExitStatus runAlarms(Arguments &arguments);
ExitStatus runAcknowledge(Arguments &arguments);
ExitStatus runAccount(Arguments &arguments);
ExitStatus runServe(Arguments &arguments);
ExitStatus runService(Arguments &arguments);
ExitStatus runExport(Arguments &arguments);
ExitStatus runScan(Arguments &arguments);
ExitStatus runDiagnose(Arguments &arguments);
ExitStatus runMonitor(Arguments &arguments);
ExitStatus runReplay(Arguments &arguments);
ExitStatus runRegisters(Arguments &arguments);
ExitStatus runWrite(Arguments &arguments);
ExitStatus runCheck(Arguments &arguments);
ExitStatus runProfile(Arguments &arguments);
ExitStatus runRecord(Arguments &arguments);
ExitStatus runBundle(Arguments &arguments);
