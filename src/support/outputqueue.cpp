#include "support/outputqueue.h"

#include "support/system.h"

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>
#include <tuple>
#include <utility>

namespace {

size_t linesIn(const std::string &text)
{
    return size_t(std::ranges::count(text, '\n'));
}

} // namespace

struct OutputQueue::Shared
{
    struct Entry
    {
        std::FILE *stream = nullptr;
        std::string text;
    };

    void dropOldest()
    {
        dropped += linesIn(waiting.front().text);
        bytes -= waiting.front().text.size();
        waiting.pop_front();
    }

    void run()
    {
        std::unique_lock lock(mutex);
        for (;;) {
            changed.wait(lock, [this] { return isClosed || !waiting.empty(); });
            if (isClosed)
                return;
            const Entry entry = std::move(waiting.front());
            waiting.pop_front();
            bytes -= entry.text.size();
            linesInHand = linesIn(entry.text);
            const size_t missed = std::exchange(dropped, 0);

            lock.unlock();
            if (const std::string notice = missed > 0 ? listener.dropped(missed) : "";
                !notice.empty())
                std::ignore = System::write(stderr, notice);
            const std::error_code error = System::write(entry.stream, entry.text);
            lock.lock();

            if (error && !isClosed)
                listener.failed(entry.stream, error);
            linesInHand.reset();
            ++written;
            changed.notify_all();
        }
    }

    size_t mostBytes = 0;
    Listener listener;
    std::mutex mutex;
    std::condition_variable changed;
    std::deque<Entry> waiting;
    size_t bytes = 0;
    size_t dropped = 0;
    size_t written = 0;
    /// While a text is being written.
    std::optional<size_t> linesInHand;
    bool isClosed = false;
};

OutputQueue::OutputQueue(size_t mostBytes, Listener listener)
    : m_shared(std::make_shared<Shared>())
{
    m_shared->mostBytes = mostBytes;
    m_shared->listener = std::move(listener);
    std::thread([shared = m_shared] { shared->run(); }).detach();
}

OutputQueue::~OutputQueue()
{
    const std::scoped_lock lock(m_shared->mutex);
    m_shared->isClosed = true;
    m_shared->changed.notify_all();
}

void OutputQueue::post(std::FILE *stream, std::string text)
{
    Shared &queue = *m_shared;
    const std::scoped_lock lock(queue.mutex);
    queue.bytes += text.size();
    queue.waiting.push_back({stream, std::move(text)});
    while (queue.bytes > queue.mostBytes && queue.waiting.size() > 1)
        queue.dropOldest();
    queue.changed.notify_all();
}

size_t OutputQueue::drain(std::chrono::milliseconds patience,
                          const std::function<bool()> &isInAHurry)
{
    Shared &queue = *m_shared;
    std::unique_lock lock(queue.mutex);
    auto deadline = std::chrono::steady_clock::now() + patience;
    while (queue.linesInHand || !queue.waiting.empty()) {
        const size_t before = queue.written;
        if (!queue.changed.wait_until(lock, deadline, [&] { return queue.written != before; }))
            break;
        if (!isInAHurry())
            deadline = std::chrono::steady_clock::now() + patience;
    }
    while (!queue.waiting.empty())
        queue.dropOldest();
    return std::exchange(queue.dropped, 0) + queue.linesInHand.value_or(0);
}
