-- Has wrk ask for the paths in a file, in turn.
local requests, position = {}, 0

function init(args)
  for path in io.lines(args[1]) do
    requests[#requests + 1] = wrk.format("GET", path, { ["Accept-Encoding"] = "gzip" })
  end
end

function request()
  position = position % #requests + 1
  return requests[position]
end
