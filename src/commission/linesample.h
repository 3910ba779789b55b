#pragma once

#include "commission/prober.h"
#include "profile/profile.h"

/// How often each thing was seen on a line, over a few reads of one controller.
struct LineSample
{
    int requests = 0;
    int answers = 0;
    int silences = 0;
    /// Of the silences, those that a gateway reported.
    int gatewayTimeouts = 0;
    int garbled = 0;
    /// The right reply from a gateway, under a number that was never asked.
    int misnumbered = 0;
    /// Where a reply came from instead, or 0.
    int otherAddress = 0;
    int echoes = 0;
    int strays = 0;
    int foreignRequests = 0;
    /// The slowest reply, even if it came after its request had been given up.
    Millis slowest{};
    /// Several were lost, and each of them followed an answer at once.
    bool losesOnlyHurried = false;
};

/// Listens, and then reads unless another master is heard. `profile` may be empty.
LineSample sampleLine(Prober &prober, int address, const Profile &profile);
/// The shortest pause after a reply with which none is lost. Empty if none will do.
std::optional<Millis> measureGap(Prober &prober, int address, const Profile &profile);
/// A read that every controller of the model can answer. Those of neighbouring numbers differ in
/// length, so that a late reply is known for what it is.
Request sampleRead(const Profile &profile, int address, int number);
