#include "poll/pollplan.h"

#include <algorithm>

namespace {

// Another request costs 8 bytes, 5 of reply, two silences and the controller's turnaround.
constexpr int requestCostBytes = 30;
constexpr int mostCoils = 2000;

int mostIn(const Profile &profile, Area area)
{
    if (area == Area::CanFrame)
        return 1;
    return holdsBits(area) ? mostCoils : profile.modbus.mostRegisters;
}

Block joined(const Block &first, const Block &second)
{
    const int start = std::min(first.start, second.start);
    return {first.area, start, std::max(first.end(), second.end()) - start};
}

// What a read of this point has to cover: for one of the points that belong together, all of them.
Block extentOf(const Profile &profile, int point)
{
    const Block own = profile.points[point].block();
    if (!profile.together.contains(point))
        return own;
    QList<int> companions = profile.together;
    companions.removeIf([&](int other) { return profile.points[other].source.area != own.area; });
    const Block all = blockSpanning(profile, companions);
    return all.count <= mostIn(profile, own.area) ? all : own;
}

bool isWorthMerging(const Profile &profile, const Block &block, const Block &next)
{
    const Block gap{block.area, block.end(), std::max(0, next.start - block.end())};
    return block.area == next.area && joined(block, next).count <= mostIn(profile, block.area)
           && gap.byteCount() <= requestCostBytes;
}

void planClass(const Profile &profile, PollClass pollClass, const QList<int> &ordered,
               QList<PlannedRead> &reads)
{
    const qsizetype firstOfClass = reads.size();
    for (const int point : ordered) {
        if (profile.points[point].pollClass != pollClass)
            continue;
        const Block extent = extentOf(profile, point);
        const auto covering = std::ranges::find_if(
            reads, [&](const PlannedRead &read) { return read.block.covers(extent); });
        if (covering != reads.end()) {
            covering->points << point;
        } else if (reads.size() > firstOfClass
                   && isWorthMerging(profile, reads.last().block, extent)) {
            reads.last().block = joined(reads.last().block, extent);
            reads.last().points << point;
        } else {
            reads << PlannedRead{extent, pollClass, {point}};
        }
    }
}

// Widens a block, inside the documented map, until no earlier one has a reply of its length.
void giveOwnLength(const Profile &profile, QList<PlannedRead> &reads, qsizetype index)
{
    Block &block = reads[index].block;
    Block map = block;
    for (const PlannedRead &read : std::as_const(reads)) {
        if (read.block.area == block.area)
            map = joined(map, read.block);
    }
    const auto collides = [&](const PlannedRead &other) {
        return other.block.area == block.area && other.block.byteCount() == block.byteCount();
    };
    while (block.count < std::min(map.count, mostIn(profile, block.area))
           && std::any_of(reads.cbegin(), reads.cbegin() + index, collides)) {
        if (block.end() == map.end())
            --block.start;
        ++block.count;
    }
}

} // namespace

Block blockSpanning(const Profile &profile, const QList<int> &points)
{
    Block block = profile.points[points.first()].block();
    for (const int point : points)
        block = joined(block, profile.points[point].block());
    return block;
}

QList<PlannedRead> planReads(const Profile &profile)
{
    const auto position = [&](int point) {
        const Source &source = profile.points[point].source;
        return std::tuple(source.area, source.address, source.bit);
    };
    QList<int> ordered = profile.pointIndex.values();
    std::ranges::sort(ordered, {}, position);

    QList<PlannedRead> reads;
    for (const PollClass pollClass : {PollClass::Alarm, PollClass::Main, PollClass::Slow})
        planClass(profile, pollClass, ordered, reads);
    for (qsizetype i = 0; i < reads.size(); ++i) {
        std::ranges::sort(reads[i].points, {}, position);
        giveOwnLength(profile, reads, i);
    }
    return reads;
}
