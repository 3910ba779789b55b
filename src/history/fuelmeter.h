#pragma once

#include "support/clock.h"

#include <QList>

/// Works out the fuel used from a tank's level, leaving out refuelling. A steady sensor is taken at
/// its word. Once one has been seen to swing, its level is averaged over two minutes. A sudden
/// drop counts only if it lasts, and could be one step of a coarse sensor.
class FuelMeter
{
public:
    /// Begins again from nothing used, but remembers that the sensor swings.
    void restart();
    /// In percent of the tank, and in the order of reading.
    void add(double level, Millis readAt);
    double percentUsed() const { return m_swings ? m_averaged.total : m_asRead.total; }

private:
    /// Adds up how far a level falls between refills.
    struct Fall
    {
        double total = 0;
        /// The lowest since the last refill, or the highest during one.
        std::optional<double> countedTo;
        bool isRefilling = false;

        void add(double level);
    };

    struct Level
    {
        double percent = 0;
        Millis readAt{};
    };

    bool isSuddenDropTo(double level) const;
    bool couldBeAStepTo(double level) const;
    bool isSwingBackTo(double level) const;
    double average() const;

    QList<Level> m_recent;
    Millis m_changedAt{};
    /// Since when every reading has been far below the recent ones.
    std::optional<Millis> m_droppedAt;
    Fall m_asRead;
    Fall m_averaged;
    bool m_swings = false;
};
