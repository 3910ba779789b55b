#pragma once

#include <chrono>
#include <cstdio>
#include <functional>
#include <memory>
#include <string>
#include <system_error>

/// Writes to streams in a thread of its own, so that a reader who has stopped holds nobody up. When
/// too much is waiting the oldest texts go, since the newest say how things stand.
class OutputQueue
{
public:
    /// Both are called in the queue's thread.
    struct Listener
    {
        /// Once the stream moves again. Returns a notice to put in the lines' place on standard
        /// error, or nothing.
        std::function<std::string(size_t lines)> dropped;
        std::function<void(std::FILE *stream, std::error_code error)> failed;
    };

    OutputQueue(size_t mostBytes, Listener listener);
    /// Does not wait. A write that is stuck is left to the end of the process.
    ~OutputQueue();
    OutputQueue(const OutputQueue &) = delete;
    OutputQueue &operator=(const OutputQueue &) = delete;

    /// From any thread. It never waits for the stream.
    void post(std::FILE *stream, std::string text);
    /// Waits until all is written, or until nothing has moved for `patience`, or for no longer than
    /// that once `isInAHurry`. Returns the number of lines given up and not yet reported.
    size_t drain(std::chrono::milliseconds patience, const std::function<bool()> &isInAHurry);

private:
    struct Shared;
    std::shared_ptr<Shared> m_shared;
};
